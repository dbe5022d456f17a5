import { failure, type Result, success } from '../../domain/result';
import type { CameraFailure } from '../../ports/camera';

const FAILURES: Record<string, CameraFailure> = {
  NotAllowedError: 'refused',
  SecurityError: 'refused',
  NotReadableError: 'busy',
  // Firefox's name for a camera that another program holds.
  AbortError: 'busy',
  NotFoundError: 'absent',
  OverconstrainedError: 'absent',
};

/** All are wishes, so that no camera is turned down. Without `resizeMode`, a browser crops to meet the size. */
const WISHES = { width: { ideal: 1280 }, height: { ideal: 720 }, resizeMode: 'none', focusMode: 'continuous' };

async function request(which: MediaTrackConstraints): Promise<Result<MediaStream, CameraFailure>> {
  try {
    return success(await navigator.mediaDevices.getUserMedia({ video: { ...WISHES, ...which }, audio: false }));
  } catch (error) {
    return failure(FAILURES[(error as DOMException).name] ?? 'unknown');
  }
}

export async function openStream(deviceId: string | undefined): Promise<Result<MediaStream, CameraFailure>> {
  if (!isSecureContext) return failure('insecure');
  if (!navigator.mediaDevices?.getUserMedia) return failure('absent');
  // Browsers may overrule a device that is only wished for, so the choice is exact, with any camera as the fallback.
  const chosen = deviceId ? await request({ deviceId: { exact: deviceId } }) : undefined;
  if (chosen && (chosen.ok || chosen.problem === 'refused')) return chosen;
  return request({ facingMode: { ideal: 'environment' } });
}
