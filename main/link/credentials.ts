/** This end's key and certificate. Each pairing has its own, so unpairing ends it for good. */
import { KeyObject, webcrypto } from 'node:crypto';

export interface Credentials {
  key: string;
  cert: string;
}

const ECDSA = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

export async function newCredentials(stationCode: string): Promise<Credentials> {
  // The library is large and wanted only for pairing. It needs the other loaded first.
  await import('reflect-metadata');
  const { X509CertificateGenerator } = await import('@peculiar/x509');
  const keys = await webcrypto.subtle.generateKey(ECDSA, true, ['sign', 'verify']);
  const certificate = await X509CertificateGenerator.createSelfSigned(
    {
      name: `CN=Lineclear ${stationCode}`,
      // The pin is what is trusted, so neither time nor a wrong clock may stop a line.
      notBefore: new Date('2000-01-01T00:00:00Z'),
      notAfter: new Date('9999-12-31T23:59:59Z'),
      signingAlgorithm: ECDSA,
      keys: keys as CryptoKeyPair,
    },
    webcrypto as Crypto,
  );
  return {
    key: String(KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' })),
    cert: certificate.toString('pem'),
  };
}
