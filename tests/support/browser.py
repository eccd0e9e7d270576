"""Working the web page as a student does."""

import base64
import json

ASK = """async ([task, request, seconds]) => {
  const { ask } = await import("./static/engine.js");
  const reply = await ask(task, request, { seconds, bytes: 1e6 });
  return reply.file ? await reply.file.text() : reply;
}"""


def link(state):
    return "#" + base64.b64encode(json.dumps(state).encode()).decode()


def opened(context, address, faults):
    """`faults` gathers script errors, and requests that leave the page's own host."""
    page, home = context.new_page(), "/".join(address.split("/")[:3])
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.startswith((home, "data:", "blob:")) or faults.append(request.url))
    page.goto(address)
    return page


def settled(page):
    page.wait_for_selector("#result[aria-busy=false]", state="attached", timeout=120_000)


def ask(page, task, request, seconds=60):
    """Straight to the page's Python."""
    return page.evaluate(ASK, [task, request, seconds])


def pixel(page, x, y=0):
    """Of a place on the board, read from the numbers along its edges."""
    marks = page.locator("#board text.scale").evaluate_all(
        "marks => marks.map(mark => [+mark.textContent, +mark.getAttribute('x'), mark.getAttribute('y') - 5])"
    )
    box, across, up = (
        page.locator("#board").bounding_box(),
        [each for each in marks if each[1] != 14],
        [each for each in marks if each[1] == 14],
    )
    scale = (across[-1][1] - across[0][1]) / (across[-1][0] - across[0][0])
    down = up[0][2] - (y - up[0][0]) * scale if up else box["height"] - 68
    return box["x"] + across[0][1] + (x - across[0][0]) * scale, box["y"] + down


def use(page, tool, *places):
    page.get_by_role("toolbar").get_by_role("button", name=tool, exact=True).click()
    for place in places:
        page.mouse.click(*pixel(page, *place))


def draw_a_three_hinged_frame(page):
    """6 m wide and 4 m high, with 5 kN/m on the left half of its beam."""
    page.get_by_label("Start from").select_option("beam")
    use(page, "Beam", (0, 0), (0, 4), (6, 4), (6, 0), (6, 0))
    use(page, "Pin", (0, 0), (6, 0))
    use(page, "Hinge", (3, 4))
    use(page, "Line load", (1.5, 4))
    settled(page)
