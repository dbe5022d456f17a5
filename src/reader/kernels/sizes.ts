// The shapes of the tables that the stages share with the kernels. AssemblyScript compiles this file too.

/** The side of a cell of the locator, in pixels. */
export const CELL = 8;

/** How many widths a digit may have. */
export const WIDTHS = 15;
/** A row of the aligner's tables has an entry for each position on a scan line. */
export const POSITIONS = 328;
/** For each width, a segment's recipe takes this many entries, and the energies of its patterns this many. */
export const RECIPE = 64;
export const ENERGIES = 20;
export const UNREACHED = 1e9;

/** A sample of the model, and an entry of an edge's shape, has this many values. */
export const LANES = 8;
/** A stamp is its first sample, its end, the entry of the shape at the first, the entries a sample, and a gain a lane. */
export const STAMP = 4 + LANES;
/** A row of a least-squares problem holds its target, and then a coefficient for each unknown. */
export const COLUMNS = 40;
/** The most samples that one digit can affect. */
export const WINDOW = 96;
