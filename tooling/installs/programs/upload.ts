import { schema } from '@org/validate';
import { validateRequest } from '@org/validate/http';

// An upload needs the multipart parser and the table of file signatures.
const body = new FormData();
body.set('avatar', new File([Buffer.from('R0lGODlhAQABAAAAACw=', 'base64')], 'a.gif'));
const request = new Request('http://localhost/', { method: 'POST', body });
const result = await validateRequest(schema({ avatar: 'required|image' }), request);

console.log(result.ok ? result.data.avatar.name : String(result.errors));
