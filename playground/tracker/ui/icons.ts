/** Paths on a grid of 16 by 16, to be stroked. */
export const icons = {
  arrow: 'M8 13V3M4 7l4-4 4 4',
  back: 'M13 8H3M7 4 3 8l4 4',
  calendar: 'M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3',
  check: 'm3.5 8.5 3 3 6-7',
  chevronDown: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  chevronLeft: 'm9.5 4.5-3.5 3.5 3.5 3.5',
  chevronRight: 'm6.5 4.5 3.5 3.5-3.5 3.5',
  clip: 'm13 7.5-5 5a3.2 3.2 0 0 1-4.5-4.5l5-5a2.1 2.1 0 0 1 3 3l-5 5a1 1 0 0 1-1.5-1.5l4.5-4.5',
  close: 'm4 4 8 8M12 4l-8 8',
  copy: 'M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1',
  dash: 'M4 8h8',
  edit: 'm10.5 2.5 3 3-8 8h-3v-3zM9 4l3 3',
  filter: 'M2 4h12M4.5 8h7M7 12h2',
  folder: 'M2 3.5h4l1.5 2H14v7H2z',
  lantern: 'M6 3.5a2 2 0 0 1 4 0M5.5 4h5L12 7l-1 7H5L4 7zM8 8v3',
  moon: 'M13.5 9.5a5.8 5.8 0 1 1-7-7 5 5 0 0 0 7 7z',
  more: 'M3 7.5a.5.5 0 1 0 .01 0M8 7.5a.5.5 0 1 0 .01 0M13 7.5a.5.5 0 1 0 .01 0',
  plus: 'M8 3v10M3 8h10',
  search: 'M7 2.5a4.5 4.5 0 1 0 .01 0M10.5 10.5l3 3',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7',
}

export type IconName = keyof typeof icons
