/** Read from compose.ts at build time, by scripts/read-composition.ts. */
declare module 'virtual:composition' {
  const composition: import('./graph').Composition;
  export default composition;
}
