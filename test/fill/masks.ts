/** Two words of three letters that cross in their middles. */
export const PLUS = ['##2#', '##0#', '1000', '##0#'];

export const NINE = [
  '302204042',
  '100000000',
  '100002020',
  '100000000',
  '000000202',
  '521000000',
  '000010000',
  '501000000',
  '100010000',
];

/** One double cell, with a word of three letters across and one of four down. */
export const DOUBLE = ['12 0 0 0', '0 # # #', '0 # # #', '0 # # #', '0 # # #'];

/** Words that cross nowhere. */
export const rowsOfFour = (count) => new Array(count).fill(['10000', '#####']).flat();
