import { Button, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api, unwrapResponse, toProblem } from '../api/client';
import { useAction } from '../api/queries';
import { Notice } from '../design/notice';
import { NameField, PasswordField } from './credential-fields';
import { setLogin } from './session';

interface SignInFormProps {
  name?: string;
  /** With the token of a set-up link, the form creates the first admin. */
  token?: string;
  /** True when single sign-on is offered above this form as the main method. */
  secondary?: boolean;
}

export function SignInForm({ name: known, token, secondary }: SignInFormProps): ReactNode {
  const [name, setName] = useState(known ?? '');
  const [password, setPassword] = useState('');
  const signIn = useAction(
    () =>
      token
        ? unwrapResponse(api.POST('/v1/setup', { body: { token, name, password } }))
        : unwrapResponse(api.POST('/v1/session', { body: { name, password } })),
    setLogin,
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        signIn.mutate();
      }}
    >
      <Stack gap="sm">
        <NameField autoFocus={!known && !secondary} value={name} onChange={setName} />
        <PasswordField isNew={!!token} data-autofocus={!!known || undefined} value={password} onChange={setPassword} />
        {signIn.error && <Notice tone="bad">{toProblem(signIn.error).detail}</Notice>}
        <Button type="submit" variant={secondary ? 'default' : undefined} mt={4} loading={signIn.isPending}>
          {token ? 'Create the admin' : 'Sign in'}
        </Button>
      </Stack>
    </form>
  );
}
