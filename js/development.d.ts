/** Whether this is a development bundle. The build replaces it, so that no other holds the warnings. */
declare const DEVELOPMENT: boolean
