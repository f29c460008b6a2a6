import { readEnvironment } from '#libs/platform/config';
import { findServer } from '../demo/demo-server.js';
import { fillCatalogue } from '../demo/samples/fill-catalogue.js';
import { samplePassword } from '../demo/samples/sample-account.js';
import { DataFolder } from '../development/data-folder.js';

export async function fill(): Promise<void> {
  const given = readEnvironment();
  const server = await findServer(given);
  try {
    const password = await samplePassword(new DataFolder(given));
    await fillCatalogue(server.url, password);
    console.log(`\nThe sample accounts have the password ${password}`);
  } finally {
    await server.close();
  }
  console.log(server.isOwn ? 'Start Veza to hear the samples.' : `Hear the samples at ${server.url}/app/`);
}
