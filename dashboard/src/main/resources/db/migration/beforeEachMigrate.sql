-- An older server would otherwise report a syntax error in the middle of a migration.
do $$ begin
  if current_setting('server_version_num')::integer < 160000 then
    raise 'Headroom needs PostgreSQL 16 or later, and this server is %', current_setting('server_version');
  end if;
end $$;
