interface ImportMetaEnv {
  /** From scripts/label-reader/plugin.ts. */
  readonly LABEL_READER_FILES: Record<import('./worker-api').Part, import('./file-store').SiteFile>;
}
