import { detectFormat } from '../formats/registry';

export { stemJson } from '../formats/stemjson/format';

export const formatOf = (project, options = {}) => detectFormat(project).load(project, options);
