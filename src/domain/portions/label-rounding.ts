// An American label has figures for a serving only, and rounds them. A record's figures for 100 magnify that rounding.

/** In kcal. */
export function energyStepAt(kcal: number): number {
  return kcal > 50 ? 10 : 5;
}

/** Whether a figure for 100, itself rounded to `precision`, comes to a whole number of steps in a serving. */
export function isRoundInServing(per100: number, servingSize: number, step: number, precision: number): boolean {
  const inServing = (per100 * servingSize) / 100;
  return Math.abs(inServing - step * Math.round(inServing / step)) <= (precision * servingSize) / 100;
}
