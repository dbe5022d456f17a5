export const COMMAND_LIMIT_MS = 90_000;

/** The little that the journey needs of a browser. */
export interface Driver {
  readonly version: string;
  open(url: string): Promise<void>;
  reload(): Promise<void>;
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<void>;
  /** A file input takes a path. */
  type(xpath: string, text: string): Promise<void>;
  close(): void;
}

export interface Surroundings {
  /** A folder for the browser's own files. */
  readonly home: string;
  /** The host and port of a proxy that lets nothing out. */
  readonly proxy: string;
}
