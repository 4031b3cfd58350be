// A classic script, so that a chosen colour scheme applies before the first paint.
if (sessionStorage.scheme) document.documentElement.dataset.scheme = sessionStorage.scheme
