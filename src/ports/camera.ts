import type { Unsubscribe } from '../domain/listeners';

export type CameraFailure = 'refused' | 'busy' | 'absent' | 'insecure' | 'no-frames' | 'unknown';

export interface LiveCamera {
  readonly status: 'live';
  readonly preview: MediaStream;
  /** The camera faces its user, who expects a mirror. */
  readonly mirrored: boolean;
  readonly deviceId: string;
  readonly devices: readonly { readonly id: string; readonly label: string }[];
  /** Each is present only where the camera offers it. */
  readonly torch?: boolean;
  readonly zoom?: { readonly value: number; readonly min: number; readonly max: number; readonly step: number };
}

export interface FailedCamera {
  readonly status: 'failed';
  readonly reason: CameraFailure;
  /** The refusal is the operating system's, so the site's settings cannot lift it. */
  readonly bySystem?: boolean;
}

export type CameraState = { readonly status: 'off' | 'starting' } | LiveCamera | FailedCamera;

export interface CameraAdjustment {
  readonly deviceId?: string;
  readonly torch?: boolean;
  readonly zoom?: number;
}

/** A picture's brightness: one byte a pixel, row after row. */
export interface GreyFrame {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
  /** The values of black and of white. Most video runs from 16 to 235. */
  readonly range: readonly [number, number];
}

/** An offer of the newest picture. A frame that nobody takes costs nothing. */
export interface Frame {
  /** The caller owns the bitmap, and closes it. */
  take(): Promise<ImageBitmap>;
  /** Far cheaper, and undefined where the camera cannot give it. The pixels are lent, until the next call. */
  takeGrey?(): Promise<GreyFrame | undefined>;
}

export interface Camera {
  /** Both may be called at any time; the last call wins. A refusal outlasts `stop`, so that callers need not ask twice. */
  start(): void;
  stop(): void;
  adjust(adjustment: CameraAdjustment): void;
  state(): CameraState;
  onChange(listener: () => void): Unsubscribe;
  onFrame(listener: (frame: Frame) => void): Unsubscribe;
}
