/** The projects in `examples/` that a new one can start from. */
export const STARTERS = [
  { folder: 'plant-care', title: 'Plant care', detail: 'A list that opens details' },
  { folder: 'coffee-order', title: 'Coffee order', detail: 'A menu, a sheet, a total' },
  { folder: 'habit-tracker', title: 'Habit tracker', detail: 'Tabs, a chart and a form' },
  { folder: 'trip-planner', title: 'Trip planner', detail: 'An itinerary and a checklist' },
] as const;

export type StarterFolder = (typeof STARTERS)[number]['folder'];
