import { describe, expect, it } from 'vitest';
import { imported } from '../fixtures/import-texts';

describe('a setenv.bat', () => {
  it.each([
    ['@SET a=%b%-%U%-100%%', 'b--100%'],
    ['set "A=x & "y"" ignored', 'x & "y"'],
    ['set A=x^&y^^ & set C=1', 'x&y^ '],
    ['set A=one^\r\ntwo', 'onetwo'],
    ['set A=1\r\nset A=', undefined],
    ['set C=abcd\r\nset A=%C:~1,2%%C:BC=x%', 'bcaxd'],
    ['if not defined A set A=1', '1'],
    ['if "%B%" == "x" (\r\n set A=1\r\n) else (\r\n set A=2\r\n)', '2'],
    ['if /i %B%==B (set A=1) else set A=2', '1'],
    ['if defined B (\r\n set B=c\r\n set A=%B%\r\n)', 'b'],
    ['set A=1\r\ngoto end\r\nset A=2\r\n:end', '1'],
    ['if exist C:\\x set A=1', null],
    ["for /f %%i in ('hostname') do set A=%%i", null],
    ['set /p A=<word.txt', null],
    ['set A=%~dp0x', null],
    ['setlocal\r\nset A=1', undefined],
    ['call "%~dp0more.bat"', 'bb'],
    ['if exist C:\\x call more.bat', null],
    ['if exist C:\\x goto other\r\nset A=1\r\ngoto end\r\n:other\r\nset A=2\r\n:end', null],
    ['if exist C:\\x goto other\r\ngoto end\r\n:other\r\n:end\r\nset A=2', '2'],
    ['goto on\r\n:On with a remark\r\nset A=1\r\ngoto:eof\r\nset A=2', '1'],
    ['call :sub\r\nset A=%A%2\r\nexit /b\r\n:sub\r\nset A=1\r\ngoto :eof', '12'],
    ['call :sub 9000\r\ngoto :eof\r\n:sub\r\nset A=%1', null],
    ['set A=1\r\nfor /f "tokens=1,2 delims==" %%a in (vars.txt) do set %%a=%%b', null],
    ['set A=1\r\nfor /f %%a in (vars.txt) do set "%%a"', null],
    ['set A=1\r\nfor %%a in (1 2) do set C%%a=x', '1'],
  ])('reads %j', async (lines, value) => {
    const files = {
      'setenv.bat': `@echo off\r\nset B=b\r\n${lines}\r\n`,
      ...(lines.includes('more.bat') && { 'more.bat': 'set A=%B%%B%' }),
    };
    expect((await imported(files)).values.A).toBe(value);
  });

  it('takes blanks at the end of a line for a slip, and keeps what cmd makes of them', async () => {
    const { variable } = await imported({ 'setenv.bat': 'set H=es \r\nset A=%H%:9200\r\n' });
    expect(variable('A')).toMatchObject({ value: 'es:9200', misread: { value: 'es :9200' } });
  });

  it('notes a blank before the "=", and a value cut at an ampersand', async () => {
    const { values, notes } = await imported({ 'setenv.bat': 'set A = 1\r\nset B=pass&word' });
    expect([values, notes]).toEqual([{ B: 'pass' }, ['malformed-assignment A', 'malformed-assignment B']]);
  });
});
