import type { Assignment } from '../../workspace/assignment';
import { DEFAULT_HOME } from '../../workspace/create-workspace';
import type { Server } from '../server';

/** jCustomer is a vendor's build of Unomi. */
export const mentionsUnomi = (text: string): boolean => /unomi|jcustomer/i.test(text);

interface ImageName {
  /** Without registry, owner, tag and digest. */
  name: string;
  tag?: string;
  /** `apache/unomi`, from any registry or mirror. */
  isOfficial: boolean;
}

export function readImageName(image: string): ImageName {
  const path = (image.split('@', 1)[0] ?? '').split('/');
  const [name = '', tag] = (path.at(-1) ?? '').split(':');
  return { name: name.toLowerCase(), tag: tag || undefined, isOfficial: name === 'unomi' && path.at(-2) === 'apache' };
}

export const runsOfficialImage = ({ build, deployment }: Server): boolean =>
  readImageName(build?.baseImage ?? deployment.image ?? '').isOfficial;

/** What the official image sets, for the inputs that build on it. */
export const IMAGE_PRESETS: readonly Assignment[] = [
  { name: 'UNOMI_HOME', value: DEFAULT_HOME, channel: 'image' },
  { name: 'KARAF_OPTS', value: '-Dunomi.autoStart=true', channel: 'image' },
  { name: 'UNOMI_ELASTICSEARCH_ADDRESSES', value: 'localhost:9200', channel: 'image' },
];
