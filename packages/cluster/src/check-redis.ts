import { connect, readServer } from './connection.js';

export async function checkRedis(url: string): Promise<void> {
  (await connect(readServer(url), false)).disconnect();
}
