/** Labels work out kJ and kcal separately, at 37 to 9 for fat and 17 to 4 for the rest. */
const KJ_A_KCAL = { least: 4.08, most: 4.28 };

export function unitsAgree(kJ: number, kcal: number): boolean {
  return kJ + 1 >= (kcal - 0.5) * KJ_A_KCAL.least && kJ - 1 <= (kcal + 0.5) * KJ_A_KCAL.most;
}
