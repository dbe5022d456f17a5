/**
 * Words by language, set apart by spaces. Case and accents do not matter, and a hyphen joins the words of a phrase.
 *
 * - `lait` is a whole word; `mlek*` starts one; `*ost` ends one; `*milch*` stands anywhere in one.
 * - `ser?` means something else elsewhere, so it needs its own language's prefix, or to be all of a tag.
 * - `bar!` is so common elsewhere that it always needs its own prefix.
 * - `dorada^` must open its item, since after a noun it is an adjective.
 * - A word inside a longer find does not count: `*erdnuss*` hides `*nuss*`.
 *
 * A word is listed once, under the first language that has it, and is found whatever the tag's prefix.
 */
export type WordList = Readonly<Record<string, string>>;
