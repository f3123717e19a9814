import * as core from '@actions/core';
import { BadInput } from '../base/failure.js';
import { inputName } from '../base/front-end.js';
import { slipOf } from '../base/near-miss.js';
import { gitHubUrls } from '../git/hosts/github/urls.js';
import { encodeToken } from '../git/repository/credentials.js';
import { ACTION_INPUT_NAMES, INPUT_NAMES, type InputName, inputNamed, type Inputs } from '../inputs/table.js';

const GUARDED = INPUT_NAMES.filter((name) => inputNamed(name).guarded);

export function readInputs(): Inputs {
  const given = ACTION_INPUT_NAMES.map(
    (name) => [name, core.getInput(name, { trimWhitespace: false })] as const,
  );
  const inputs: Partial<Record<InputName, string>> = Object.fromEntries(
    given.filter(([name, value]) => value.trim() !== '' || isEmptyByMistake(name)),
  );
  // The runner masks the token itself, but not the form in which git sends it.
  if (inputs.token !== undefined) core.setSecret(encodeToken(inputs.token.trim()));
  refuseMisspeltInputs();

  const own = process.env.GITHUB_REPOSITORY;
  let repository = inputs.repository ?? own;
  if (!repository && inputs.command !== 'discover') {
    throw new BadInput(`${inputName('repository')}: give owner/name, a git URL or a path.`);
  }
  // As a URL, so that a folder of the same name in the workspace is not taken for it.
  if (own && repository === own) repository = `${gitHubUrls(process.env).serverUrl}/${own}`;
  const owners =
    inputs.command?.trim().toLowerCase() === 'discover' ? process.env.GITHUB_REPOSITORY_OWNER : undefined;
  return { owners, ...inputs, repository };
}

/** A runner sets an input's default only where the workflow leaves the input out. */
function isEmptyByMistake(name: InputName): boolean {
  return inputNamed(name).refusesEmpty === true && `INPUT_${name.toUpperCase()}` in process.env;
}

function refuseMisspeltInputs(): void {
  for (const [variable, value] of Object.entries(process.env)) {
    const name = variable.slice('INPUT_'.length).toLowerCase();
    if (!variable.startsWith('INPUT_') || !value || INPUT_NAMES.some((known) => known === name)) continue;
    const meant = slipOf(name, GUARDED) ?? GUARDED.find((known) => inputNamed(known).mistakenAs?.test(name));
    if (meant !== undefined) throw new BadInput(`${name} is not an input. Did you mean ${meant}?`);
  }
}
