import { type ReactNode, useState } from 'react';
import type { UserData } from '../../ports/services/user-data';
import { Confirmation } from '../common/confirmation';
import type { Report } from '../common/toast';

export function DeleteSection({ userData, report }: { userData: UserData; report: Report }): ReactNode {
  const [isAsking, setAsking] = useState(false);

  async function deleteEverything(): Promise<void> {
    setAsking(false);
    report(await userData.deleteEverything(), 'Everything was deleted.');
  }

  return (
    <section className="card stack">
      <h2>Clean up</h2>
      <p className="muted">
        The cache holds products that can be looked up again. Clearing it keeps your diary and your own products.
      </p>
      <p className="row">
        <button type="button" onClick={async () => report(await userData.clearCache(), 'The cache was cleared.')}>
          Clear the cache
        </button>
        <button type="button" className="danger" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
          Delete everything
        </button>
      </p>
      {isAsking && (
        <Confirmation
          keep="Keep my data"
          confirm="Yes, delete it all"
          onKeep={() => setAsking(false)}
          onConfirm={deleteEverything}
        >
          This deletes your diary, own products, recent scans and settings. Only a backup can bring them back.
        </Confirmation>
      )}
    </section>
  );
}
