import { queryOptions, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, unwrapResponse, type Schemas } from '../api/client';
import { queryClient, useGet } from '../api/queries';

export type Permission = Schemas['SessionDto']['permissions'][number];

/** An expired login is kept, so that its page stays on screen behind the sign-in dialog. */
type Login = Schemas['SessionDto'] & { ended?: boolean };

export const readLogin = (): Promise<Login> => unwrapResponse(api.GET('/v1/session'));
const login = queryOptions({ queryKey: ['login'], queryFn: readLogin, staleTime: 'static' });

export function setLogin(session: Login): void {
  queryClient.setQueryData(login.queryKey, session);
}

api.use({
  onRequest({ request }) {
    const token = queryClient.getQueryData(login.queryKey)?.csrfToken;
    if (token && request.method !== 'GET') request.headers.set('X-CSRF-Token', token);
  },
  // A refused call may mean that the login expired, was replaced in another tab, or has a new role.
  async onResponse({ response: { status } }) {
    const before = queryClient.getQueryData(login.queryKey);
    if (!before?.user || (status !== 401 && status !== 403)) return;
    const now = await readLogin();
    setLogin(now.user ? now : { ...before, ended: true });
  },
});

/** Undefined while loading. If the request fails, it falls back to passwords only. */
export function useSignInMethods(): Schemas['SignInMethodsDto'] | undefined {
  const { data, isError } = useGet('/v1/session/methods', {});
  return data ?? (isError ? { singleSignOn: false, passwords: true } : undefined);
}

interface Session {
  query: UseQueryResult<Login>;
  name: string | undefined;
  can: (permission: Permission) => boolean;
}

export function useSession(): Session {
  const query = useQuery(login);
  return { query, name: query.data?.user?.name, can: (permission) => !!query.data?.permissions.includes(permission) };
}
