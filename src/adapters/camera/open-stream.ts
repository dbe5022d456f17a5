import { failure, type Result, success } from '../../domain/result';
import type { CameraFailure, FailedCamera } from '../../ports/camera';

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

type Opened = Result<MediaStream, Omit<FailedCamera, 'status'>>;

async function request(which: MediaTrackConstraints): Promise<Opened> {
  try {
    return success(await navigator.mediaDevices.getUserMedia({ video: { ...WISHES, ...which }, audio: false }));
  } catch (error) {
    const { name, message } = error as DOMException;
    const reason = FAILURES[name] ?? 'unknown';
    // Only the message tells the two refusals apart: Chromium's is "Permission denied by system".
    return failure(reason === 'refused' && /\bsystem\b/i.test(message) ? { reason, bySystem: true } : { reason });
  }
}

export async function openStream(deviceId: string | undefined): Promise<Opened> {
  if (!isSecureContext) return failure({ reason: 'insecure' });
  if (!navigator.mediaDevices?.getUserMedia) return failure({ reason: 'absent' });
  // Browsers may overrule a device that is only wished for, so the choice is exact, with any camera as the fallback.
  const chosen = deviceId ? await request({ deviceId: { exact: deviceId } }) : undefined;
  if (chosen && (chosen.ok || chosen.problem.reason === 'refused')) return chosen;
  return request({ facingMode: { ideal: 'environment' } });
}
