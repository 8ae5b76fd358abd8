import { spawnSync } from 'node:child_process'
import { LOOPBACK } from './loopback.ts'

/** A new key and self-signed certificate for loopback, in PEM. Undefined where there is no openssl. */
export function newCertificate(name = 'localhost') {
  const newKey = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', '-']
  const subject = ['-subj', `/CN=${name}`, '-addext', `subjectAltName=IP:${LOOPBACK}`]
  const key = spawnSync('openssl', ['req', '-x509', ...newKey, ...subject], { encoding: 'utf8' }).stdout
  return key ? { key, cert: key.slice(key.indexOf('-----BEGIN CERTIFICATE')) } : undefined
}
