/** The projects in `examples/` that a new one can start from. */
export const STARTERS = [
  { folder: 'plant-care', title: 'Plant care', kind: 'StemJSON', detail: 'A list that opens details' },
  { folder: 'coffee-order', title: 'Coffee order', kind: 'StemJSON', detail: 'A menu, a sheet, a total' },
  { folder: 'habit-tracker', title: 'Habit tracker', kind: 'StemJSON', detail: 'Tabs, a chart and a form' },
  { folder: 'trip-planner', title: 'Trip planner', kind: 'StemJSON', detail: 'An itinerary and a checklist' },
  { folder: 'class-booking', title: 'Class booking', kind: 'json-render web', detail: 'A form that checks its fields' },
  { folder: 'studio-site', title: 'Studio site', kind: 'json-render Next.js', detail: 'Routes, a layout and a loader' },
  { folder: 'reading-list', title: 'Reading list', kind: 'json-render mobile', detail: 'A list to add to' },
  { folder: 'order-email', title: 'Order email', kind: 'json-render email', detail: 'A receipt filled from state' },
  { folder: 'price-quote', title: 'Price quote', kind: 'json-render PDF', detail: 'A page with a table' },
  { folder: 'event-poster', title: 'Event poster', kind: 'json-render image', detail: 'A picture to share' },
  { folder: 'repair-desk', title: 'Repair desk', kind: 'Mythik', detail: 'Two screens, a table and a form' },
  { folder: 'support-chat', title: 'Support chat', kind: 'rn-dynamic-ui', detail: 'Bubbles from sample data' },
] as const;

export type StarterFolder = (typeof STARTERS)[number]['folder'];
