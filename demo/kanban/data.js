const feature = (id, title, area) => ({ kind: 'feature', id, title, area })
const bug = (id, title, area) => ({ kind: 'bug', id, title, area })

export const COLUMNS = [
  {
    id: 'ideas',
    name: 'Ideas',
    hue: 282,
    accepts: 'feature',
    cards: [
      feature(142, 'Offline mode for saved trips', 'Mobile'),
      feature(147, 'Share an itinerary by link', 'Web'),
      feature(151, 'Price alerts for a route', 'API'),
    ],
  },
  {
    id: 'triage',
    name: 'Triage',
    hue: 20,
    accepts: 'bug',
    cards: [
      bug(153, 'Date picker skips 29 February', 'Web'),
      bug(155, 'Map pins drift after a pinch', 'Mobile'),
      bug(158, 'Receipts show the wrong currency', 'Billing'),
    ],
  },
  {
    id: 'doing',
    name: 'In progress',
    hue: 75,
    limit: 4,
    cards: [
      feature(131, 'Seat map for night trains', 'Web'),
      bug(139, 'Search times out on long routes', 'API'),
    ],
  },
  {
    id: 'done',
    name: 'Done',
    hue: 160,
    cards: [feature(118, 'Sign in with a passkey', 'Account'), bug(126, 'Tickets print on two pages', 'Web')],
  },
]
