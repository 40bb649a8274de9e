create function current_org() returns integer language sql stable
  return nullif(current_setting('tracker.org', true), '')::integer;

create table users (
  id integer generated always as identity primary key,
  email text not null unique check (email = lower(email)),
  name text not null,
  password_hash text not null
);

create table credentials (
  hash text primary key,
  kind text not null,
  user_id integer not null references users on delete cascade,
  expires_at timestamptz not null
);

create table orgs (
  id integer generated always as identity primary key,
  slug text not null unique,
  name text not null
);

create table members (
  org_id integer not null default current_org() references orgs,
  user_id integer not null references users,
  role text not null,
  primary key (org_id, user_id)
);

create table projects (
  id integer generated always as identity primary key,
  org_id integer not null default current_org() references orgs,
  slug text not null,
  name text not null,
  last_number integer not null default 0,
  unique (org_id, slug),
  unique (org_id, id)
);

-- Foreign keys ignore row security, so each includes the organisation.
create table issues (
  org_id integer not null default current_org(),
  project_id integer not null,
  number integer not null,
  title text not null,
  description text not null default '',
  state text not null default 'open',
  assignee integer,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  primary key (project_id, number),
  foreign key (org_id, project_id) references projects (org_id, id),
  constraint unique_title unique (project_id, title),
  constraint assignee_is_member foreign key (org_id, assignee) references members
);

-- A request's transaction runs as this role, which sees the rows of one organisation.
create role tenant;
grant select, insert, update, delete on members, projects, issues to tenant;
grant select (id, name) on users to tenant;

alter table members enable row level security;
alter table projects enable row level security;
alter table issues enable row level security;
alter table users enable row level security;

create policy own_rows on members using (org_id = current_org());
create policy own_rows on projects using (org_id = current_org());
create policy own_rows on issues using (org_id = current_org());
create policy own_rows on users using (id in (select user_id from members));
