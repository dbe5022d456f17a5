import { type ReactNode, useState } from 'react';
import { isServicePicture } from '../../../domain/product';
import { Icon } from '../controls/icon';

/** It has no text of its own, because the product's name is always beside it. */
export function ProductPicture({ url }: { url: string | undefined }): ReactNode {
  const [failedUrl, setFailedUrl] = useState<string>();
  return (
    <span className="picture">
      {isServicePicture(url) && url !== failedUrl ? (
        <img src={url} alt="" referrerPolicy="no-referrer" onError={() => setFailedUrl(url)} />
      ) : (
        <Icon name="snack" />
      )}
    </span>
  );
}
