import * as current from 'current';
import * as previous from 'previous';

previous.addValidator('even', (value) => value % 2 === 0);
previous.addFilter('double', (value) => value * 2);
const order = current.schema({ count: 'int|even|double', buyer: [previous.schema({ name: 'required|trim' })] });

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

console.log(
  JSON.stringify({
    areCopies: current.schema !== previous.schema && current.FilterError !== previous.FilterError,
    data: order.parse({ count: '2', buyer: { name: ' Ann ' } }),
    takesOdd: order.is({ count: 3 }),
    knowsError: thrownBy(() => previous.schema('int').parse('x')) instanceof current.ValidationError,
  }),
);
