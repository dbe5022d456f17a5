import type { ReactNode } from 'react';
import type { CameraAdjustment, LiveCamera } from '../../../ports/camera';
import { Icon } from '../controls/icon';
import { useTranslator } from '../language/language';

interface CameraControlsProps {
  readonly live: LiveCamera;
  readonly onAdjust: (adjustment: CameraAdjustment) => void;
}

/** Only what this camera offers. */
export function CameraControls({ live: { devices, deviceId, torch, zoom }, onAdjust }: CameraControlsProps): ReactNode {
  const t = useTranslator();
  return (
    <>
      {devices.length > 1 && (
        <select
          aria-label={t('Camera')}
          value={deviceId}
          onChange={(event) => onAdjust({ deviceId: event.target.value })}
        >
          {devices.map(({ id, label }, place) => (
            <option key={id} value={id}>
              {label || t('Camera {number}', { number: place + 1 })}
            </option>
          ))}
        </select>
      )}
      {zoom && (
        <input
          type="range"
          aria-label={t('Zoom')}
          min={zoom.min}
          max={zoom.max}
          step={zoom.step}
          defaultValue={zoom.value}
          onChange={(event) => onAdjust({ zoom: event.target.valueAsNumber })}
        />
      )}
      {torch !== undefined && (
        <button type="button" aria-label={t('Torch')} aria-pressed={torch} onClick={() => onAdjust({ torch: !torch })}>
          <Icon name="torch" />
        </button>
      )}
    </>
  );
}
