import { type ReactNode, useState } from 'react';
import type { UserData } from '../../ports/services/user-data';
import { Confirmation } from '../common/controls/confirmation';
import type { Report } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';

export function DeleteSection({ userData, report }: { userData: UserData; report: Report }): ReactNode {
  const t = useTranslator();
  const [isAsking, setAsking] = useState(false);

  async function deleteEverything(): Promise<void> {
    setAsking(false);
    report(await userData.deleteEverything(), t('Everything was deleted.'));
  }

  return (
    <section className="card stack">
      <h2>{t('Clean up')}</h2>
      <p className="muted">
        {t('The cache holds products that can be looked up again. Clearing it keeps your diary and your own products.')}
      </p>
      <p className="row">
        <button type="button" onClick={async () => report(await userData.clearCache(), t('The cache was cleared.'))}>
          {t('Clear the cache')}
        </button>
        <button type="button" className="danger" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
          {t('Delete everything')}
        </button>
      </p>
      {isAsking && (
        <Confirmation
          keep={t('Keep my data')}
          confirm={t('Yes, delete it all')}
          onKeep={() => setAsking(false)}
          onConfirm={deleteEverything}
        >
          {t('This deletes your diary, own products, recent scans and settings. Only a backup can bring them back.')}
        </Confirmation>
      )}
    </section>
  );
}
