import { anyone, keeps, users } from './route-case.js';

const madeUpLink = () => ({ query: 'token=made-up' });

export const NOTIFICATION_CASES = [
  keeps('GET /notifications', users()),
  keeps('POST /notifications/read', users(), () => ({ body: { all: true } })),
  keeps('GET /notifications/stream', users()),
  keeps('GET /notifications/preferences', users()),
  keeps('PUT /notifications/preferences', users(), () => ({ body: { preferences: [{ kind: 'like', email: true }] } })),
  keeps('GET /notifications/unsubscribe', anyone(400), madeUpLink),
  keeps('POST /notifications/unsubscribe', anyone(400), madeUpLink),
];
