import { zodResolver } from '@hookform/resolvers/zod';
import { useId } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Labelled, TextInput } from '@/components/ui/inputs';
import { PROVIDERS_FILE } from '@/lib/providers/provider';
import { providerNameSchema } from '@/lib/providers/provider-name';

interface NameDialogProps {
  title: string;
  action: string;
  initial: string;
  taken: readonly string[];
  /** Returns why the name cannot be used, if it cannot. */
  onSubmit(name: string): string | undefined;
  onClose(): void;
}

export function NameDialog({ title, action, initial, taken, onSubmit, onClose }: NameDialogProps) {
  const formId = useId();
  const { register, handleSubmit, setError, formState } = useForm({
    mode: 'onChange',
    defaultValues: { name: initial },
    resolver: zodResolver(z.object({ name: providerNameSchema(taken) })),
  });
  const submit = handleSubmit(({ name }) => {
    const message = onSubmit(name);
    if (message) setError('name', { message });
    else onClose();
  });
  return (
    <Dialog
      title={title}
      shape="sm"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" form={formId} variant="primary">
            {action}
          </Button>
        </>
      }
    >
      <form id={formId} onSubmit={submit}>
        <Labelled
          label="Name"
          help={`Callers never see it. It goes into ${PROVIDERS_FILE}, which then becomes part of your download.`}
          problem={formState.errors.name?.message}
        >
          {(control) => (
            <TextInput
              mono
              data-autofocus
              {...control}
              {...register('name')}
              onFocus={(event) => event.target.select()}
            />
          )}
        </Labelled>
      </form>
    </Dialog>
  );
}
