import { zodResolver } from '@hookform/resolvers/zod';
import { Plus } from 'lucide-react';
import { useId } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '@/components/ui/button';
import { Labelled, TextInput } from '@/components/ui/inputs';

interface AddAssignmentProps {
  /** "variable" or "option". */
  noun: string;
  nameLabel: string;
  example: string;
  suggestions: readonly string[];
  nameProblem(name: string): string | undefined;
  isSecret(name: string): boolean;
  onAdd(name: string, value: string): void;
}

/** A whole `NAME=value`, `export NAME=value` or `-Dkey=value` pasted as the name is split. */
function split({ name, value }: { name: string; value: string }): { name: string; value: string } {
  const [, bare = '', pasted] = /^\s*(?:export\s+|-D)?([^=]*)(?:=(.*))?$/s.exec(name) ?? [];
  return { name: bare.trim(), value: value === '' ? (pasted ?? '') : value };
}

export function AddAssignment({
  noun,
  nameLabel,
  example,
  suggestions,
  nameProblem,
  isSecret,
  onAdd,
}: AddAssignmentProps) {
  const listId = useId();
  const schema = z.object({ name: z.string(), value: z.string() }).check((context) => {
    const { name } = split(context.value);
    const message = name === '' ? `Name the ${noun}, such as ${example}.` : nameProblem(name);
    if (message) context.issues.push({ code: 'custom', path: ['name'], message, input: name });
  });
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { name: '', value: '' } });
  const submit = form.handleSubmit((typed) => {
    const { name, value } = split(typed);
    onAdd(name, value);
    form.setFocus('name');
    form.reset();
  });

  return (
    <form onSubmit={submit} className="flex flex-wrap items-start gap-2">
      <Labelled label={nameLabel} problem={form.formState.errors.name?.message} className="flex-1 basis-60">
        {(control) => <TextInput mono list={listId} placeholder={example} {...control} {...form.register('name')} />}
      </Labelled>
      <Labelled label={`Value of the ${noun}`} className="flex-1 basis-40">
        {(control) => (
          <TextInput
            mono
            {...(isSecret(form.watch('name').trim()) && { type: 'password', autoComplete: 'new-password' })}
            {...control}
            {...form.register('value')}
          />
        )}
      </Labelled>
      <Button type="submit" icon={Plus} aria-label={`Add ${noun}`} className="mt-6">
        Add
      </Button>
      <datalist id={listId}>
        {suggestions.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </form>
  );
}
