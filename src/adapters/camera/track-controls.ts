import type { CameraAdjustment, LiveCamera } from '../../ports/camera';

// TypeScript's DOM library does not know all of these yet.
type Capabilities = { torch?: boolean | boolean[]; zoom?: { min?: number; max?: number; step?: number } };
type Settings = MediaTrackSettings & { torch?: boolean; zoom?: number };

/** What was `asked` of the track wins over what it reports, because iOS goes on reporting the old state for a while. */
export async function describeStream(preview: MediaStream, asked: CameraAdjustment): Promise<LiveCamera> {
  const cameras = (await navigator.mediaDevices.enumerateDevices().catch(() => [])).filter(
    ({ kind }) => kind === 'videoinput',
  );
  const [track] = preview.getVideoTracks();
  const { torch, zoom: { min = 1, max = 1, step } = {} } = (track?.getCapabilities?.() ?? {}) as Capabilities;
  const settings: Settings = { ...track?.getSettings(), ...asked };
  return {
    status: 'live',
    preview,
    // A laptop's webcam often does not say which way it faces.
    mirrored: settings.facingMode !== 'environment',
    deviceId: settings.deviceId ?? '',
    devices: cameras.map(({ deviceId, label }) => ({ id: deviceId, label })),
    torch: [torch].flat().includes(true) ? (settings.torch ?? false) : undefined,
    zoom: max > min ? { value: settings.zoom ?? min, min, max, step: step || (max - min) / 20 } : undefined,
  };
}

export function reportsTorchOn(preview: MediaStream): boolean {
  return preview.getVideoTracks().some((track) => (track.getSettings() as Settings).torch);
}

/** Resolves to false if the camera refuses. */
export async function adjustStream(
  live: LiveCamera,
  { torch = live.torch, zoom = live.zoom?.value }: CameraAdjustment,
): Promise<boolean> {
  // Each call replaces the last, so both controls are sent together.
  const advanced = [live.torch !== undefined && { torch }, live.zoom && { zoom }].filter(
    Boolean,
  ) as MediaTrackConstraintSet[];
  try {
    await live.preview.getVideoTracks()[0]?.applyConstraints({ advanced });
    return true;
  } catch {
    return false;
  }
}
