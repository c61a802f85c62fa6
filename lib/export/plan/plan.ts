import type { Workspace } from '../../workspace/workspace';
import type { Refused } from '../export-result';
import { listOf } from '../list-of';
import { findDifferences } from './find-differences';

/** A workspace rearranged for a format, with what the operator should know of that. */
export interface Plan {
  workspace: Workspace;
  notices: string[];
}

/** Resolves a plan, and refuses it where the server would get anything but the workspace's values. */
export function disprove(original: Workspace, planned: Workspace, instead: string | undefined): Refused | undefined {
  const keys = findDifferences(original, planned).map(({ value }) => value.key);
  if (keys.length === 0) return undefined;
  return {
    refusal: `In this format the server would get another value for ${listOf(keys)}, however it is written.`,
    instead,
  };
}
