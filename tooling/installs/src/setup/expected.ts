/** What each file in programs/ prints. */
export const PRINTED = {
  filter: '[12,1,"user_name"]\n',
  validate: '["a@b.co",42,false,true]\n',
  upload: 'a.gif\n',
  gcli: '[true,2,true]\n',
};
