interface ImportMetaEnv {
  readonly APP_VERSION: string;
  readonly LABEL_READER_FILES: Record<
    import('./adapters/label-reader/worker-api').Part,
    import('./adapters/label-reader/file-store').SiteFile
  >;
}
