import { BadInput } from '../../../base/failure.js';

export const GITHUB_COM = 'https://github.com';

/** Where GitHub and its API are. Runners set both variables; elsewhere the second follows from the first. */
export function gitHubUrls(env: NodeJS.ProcessEnv): { serverUrl: string; apiUrl: string } {
  const read = (name: string): string | undefined => {
    const url = env[name]?.trim().replace(/\/+$/, '');
    if (!url) return undefined;
    if (/^https?:\/\//.test(url) && URL.canParse(url)) return url;
    throw new BadInput(`${name} is not a URL such as https://github.example.com.`);
  };
  const serverUrl = read('GITHUB_SERVER_URL') ?? GITHUB_COM;
  const { hostname } = new URL(serverUrl);
  const isHosted = hostname === 'github.com' || hostname.endsWith('.ghe.com');
  return {
    serverUrl,
    apiUrl: read('GITHUB_API_URL') ?? (isHosted ? `https://api.${hostname}` : `${serverUrl}/api/v3`),
  };
}
