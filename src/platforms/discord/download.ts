import { readAtMost } from '../bounded.js';

const DISCORD_ORIGINS = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];
const PATIENCE_MS = 10_000;

/** Fetches an attachment, from Discord's own hosts only or, when DISCORD_API_URL is set, from that one too. */
export async function download(url: string, apiUrl: string | undefined): Promise<Uint8Array> {
  const allowed = apiUrl ? [...DISCORD_ORIGINS, new URL(apiUrl).origin] : DISCORD_ORIGINS;
  if (!allowed.includes(new URL(url).origin))
    throw new Error("The attachment is not on one of Discord's hosts");
  const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(PATIENCE_MS) });
  if (!response.ok || !response.body) throw new Error(`The attachment's host answered ${response.status}`);
  return readAtMost(response.body);
}
