import { createHash, randomBytes } from 'node:crypto';

export interface Credentials {
  readonly user: string;
  readonly password: string;
}

/** Gives the `Authorization` header of a request. */
export type Authorizer = (method: string, target: string) => string;

const HASHES: Record<string, string> = { MD5: 'md5', 'SHA-256': 'sha256', 'SHA-512-256': 'sha512-256' };

/** RFC 7616. One challenge serves many requests, which saves sending each large body twice. */
function digestAuthorizer(challenge: string, { user, password }: Credentials): Authorizer | undefined {
  const parameter = (name: string): string | undefined =>
    new RegExp(`\\b${name}=(?:"([^"]*)"|([^\\s,]*))`, 'i').exec(challenge)?.slice(1).join('');
  const [realm, nonce, opaque, qop, algorithm = 'MD5'] = ['realm', 'nonce', 'opaque', 'qop', 'algorithm'].map(
    parameter,
  );
  const hashName = HASHES[algorithm.toUpperCase()];
  if (!hashName) return undefined;
  const hash = (...parts: unknown[]): string => createHash(hashName).update(parts.join(':')).digest('hex');
  let requests = 0;
  return (method, uri) => {
    const nc = (++requests).toString(16).padStart(8, '0');
    const cnonce = randomBytes(12).toString('hex');
    const response = hash(hash(user, realm, password), nonce, ...(qop ? [nc, cnonce, 'auth'] : []), hash(method, uri));
    const quoted = Object.entries({ username: user, realm, nonce, uri, response, opaque, cnonce: qop && cnonce })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${JSON.stringify(value)}`);
    return `Digest ${[...quoted, `algorithm=${algorithm}`, ...(qop ? ['qop=auth', `nc=${nc}`] : [])].join(', ')}`;
  };
}

/** Answers a `WWW-Authenticate` header, by Digest where there is a choice. */
export function authorizerFor(challenges: string, credentials: Credentials): Authorizer | undefined {
  const digest = /\bDigest\s.*/is.exec(challenges)?.[0];
  if (digest) return digestAuthorizer(digest, credentials);
  const basic = `Basic ${Buffer.from(`${credentials.user}:${credentials.password}`).toString('base64')}`;
  return /\bBasic\b/i.test(challenges) ? () => basic : undefined;
}
