/** The widths of the two spaces and two bars of the digits 0 to 9 in sets A and C. Set B has them backwards. */
export const DIGIT_WIDTHS = ['3211', '2221', '2122', '1411', '1132', '1231', '1114', '1312', '1213', '3112'] as const;

/** EAN-13 prints its first digit as the choice of sets for the next six. */
export const EAN_13_SETS: readonly string[] = [
  'AAAAAA',
  'AABABB',
  'AABBAB',
  'AABBBA',
  'ABAABB',
  'ABBAAB',
  'ABBBAA',
  'ABABAB',
  'ABABBA',
  'ABBABA',
];

/** UPC-E prints its check digit as the choice of sets for its six digits. */
export const UPC_E_SETS: readonly string[] = [
  'BBBAAA',
  'BBABAA',
  'BBAABA',
  'BBAAAB',
  'BABBAA',
  'BAABBA',
  'BAAABB',
  'BABABA',
  'BABAAB',
  'BAABAB',
];
