const SITE = /(?:^|[\s/])(?:[\w-]+\.)*open(?:food|beauty|petfood|products)facts\.(?:org|net)(\/\S*)/i;
/** The word for "product" in the path is in the site's language. */
const CODE = /^\/(?:api\/v[\d.]+\/)?[^/?#]+\/(\d{8,14})(?!\w)|[?&]code=(\d{8,14})(?!\w)/;

/** The digits in a link to a product at Open Food Facts or a sister site, not yet checked. */
export function digitsInProductLink(text: string): string | undefined {
  const [, inPath, inQuery] = CODE.exec(SITE.exec(text)?.[1] ?? '') ?? [];
  const digits = inPath ?? inQuery;
  // Older links leave out leading zeros.
  return digits && digits.length > 8 ? digits.padStart(13, '0') : digits;
}
