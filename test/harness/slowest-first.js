import Sequencer from '@jest/test-sequencer';

const SLOWEST =
  /simulation|cli.development|processing|generated-requests|route-walk|draining|walkthrough|test.web.|studio-files|listening-rights|clean-ups|formats/;

/** On a first run Jest goes by file size, and a slow suite in a small file would run last and alone. */
export default class SlowestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => Number(SLOWEST.test(b.path)) - Number(SLOWEST.test(a.path)));
  }
}
