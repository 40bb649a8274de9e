"""A server as FastAPI's users write one. Its document is what FastAPI makes of it."""

from datetime import datetime
from enum import Enum
from typing import Optional

from fastapi import Depends, FastAPI, Form, HTTPException, Query, Response, UploadFile
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from pydantic import BaseModel, Field

app = FastAPI(title="Posts")
FIRST_ID = 2**63 - 1000
NOON = datetime(2030, 1, 2, 12, 0, 0, 123456)


class State(str, Enum):
    draft = "draft"
    published = "published"


class NewPost(BaseModel):
    title: str = Field(min_length=1, max_length=80)
    note: Optional[str] = None
    reply_to_id: Optional[int] = Field(None, ge=0)
    state: State = State.draft
    tags: list[str] = []


class Post(NewPost):
    id: int
    created: datetime


class Problem(BaseModel):
    detail: str


class Attachment(BaseModel):
    caption: str
    size: int


posts = {FIRST_ID: Post(id=FIRST_ID, title="First", created=NOON)}
missing = {404: {"model": Problem}}


def signed_in(given: HTTPAuthorizationCredentials = Depends(HTTPBearer())):
    if given.credentials != "sesame":
        raise HTTPException(401, "Unknown token")


def found(post_id: int) -> Post:
    if post_id not in posts:
        raise HTTPException(404, "No such post")
    return posts[post_id]


@app.get("/posts", response_model=list[Post], tags=["posts"])
def list_posts(since: Optional[datetime] = None, tag: list[str] = Query([])):
    def is_wanted(post: Post) -> bool:
        is_recent = since is None or post.created >= since.replace(tzinfo=None)
        return is_recent and set(tag) <= set(post.tags)

    return list(filter(is_wanted, posts.values()))


@app.post("/posts", response_model=Post, status_code=201, tags=["posts"], dependencies=[Depends(signed_in)])
def add_post(new: NewPost):
    post = Post(id=max(posts, default=FIRST_ID) + 1, created=NOON, **new.dict())
    posts[post.id] = post
    return post


@app.get("/posts/{post_id}", response_model=Post, responses=missing, tags=["posts"])
def show_post(post: Post = Depends(found)):
    return post


@app.delete("/posts/{post_id}", status_code=204, responses=missing, tags=["posts"], dependencies=[Depends(signed_in)])
def remove_post(post: Post = Depends(found)):
    del posts[post.id]
    return Response(status_code=204)


@app.post("/attachments", response_model=Attachment, tags=["files"])
async def attach(file: UploadFile, caption: str = Form("")):
    return Attachment(caption=caption, size=len(await file.read()))
