import { readSettings } from '@ranksweep/contract';
import { isProjectName, openStore, type Store } from '@ranksweep/store';

function tokens(): Store['tokens'] {
  return openStore(readSettings(process.env).data).tokens;
}

/** The token alone goes to standard output, so that a script can take it. */
export async function createToken({
  project,
  name,
}: {
  project: string;
  name: string;
}): Promise<void> {
  if (!isProjectName(project))
    throw new Error(
      'The name of a project has up to 64 small letters, digits, hyphens and underscores.',
    );
  const { id, token } = await tokens().create(project, name);
  console.error(
    `Made the token ${id} of the project ${project}. Only its hash is stored, so keep it now.`,
  );
  console.log(token);
}

export async function listTokens(): Promise<void> {
  console.log('id\tproject\tcreatedAt\trevokedAt\tname');
  for (const { id, project, createdAt, revokedAt = '', name } of await tokens().list())
    console.log([id, project, createdAt, revokedAt, name].join('\t'));
}

export async function revokeToken(id: string): Promise<void> {
  if (!(await tokens().revoke(id)))
    throw new Error('There is no token with that id. `ranksweep token list` shows the ids.');
}
