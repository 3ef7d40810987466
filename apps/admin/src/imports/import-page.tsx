import type { ReactNode } from 'react';
import { Page } from '../design/page';
import { Importer } from './importer';

export default function ImportPage(): ReactNode {
  return (
    <Page
      title="Import a file"
      lead="An import becomes a draft. A row that cannot be placed is named, never dropped or guessed."
    >
      <Importer />
    </Page>
  );
}
