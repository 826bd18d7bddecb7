import gzip
import re

import pytest
from playwright.sync_api import expect

from e2e.support import field, result, state, visit


def search(page, text):
    page.locator('.md-header__button[for="__search"]').click()
    page.locator(".md-search__input").fill(text)
    return page.locator(".md-search-result__link")


FIRST_HITS = {
    "el": {
        "εναλλαξιμότητα": "#limits-interchangeability",
        "ΕΝΑΛΛΑΞΙΜΟΤΗΤΑ": "#limits-interchangeability",
        "σύσφιξη": "calculators/(press-)?fit/$",
        "βίδα": "calculators/(thread|bolt[\\w-]+)/$",
        "βιδες": "calculators/(thread|bolt[\\w-]+)/$",
        "τζόγος;": "calculators/fit/$",
        "λυγισμού": "calculators/buckling/$",
        "λυγησμός": "calculators/buckling/$",
        "σπειρωμάτων": "calculators/thread/$",
        "πίνακας ανοχών": "tables/#table-1$",
        "πίνακες": "tables/$",
        "ενδοτικότητα": "glossary/#.*compliance",
        "Μ12": r"thread/\?designation=M12$",
        "Η7": r"limits/\?size=40\+H7$",
        "Φ40,5 Η7/κ6": r"fit/\?designation=40.5\+H7%2Fk6$",
        "preload": "bolted-joint|preload",
    },
    "en": {
        "preload?": "calculators/bolted-joint/$",
        "stress area:": "glossary/#thread-stress-area",
        "g6": r"limits/\?size=40\+g6$",
        "Tr40x7": r"thread/\?designation=Tr40x7$",
        "m12 x 1.5": r"thread/\?designation=M12\+x\+1.5$",
        "st37": r"steel/\?material=st37$",
        "tolerance table": "tables/#table-",
        "welding": "calculators/weld/$",
        "bucklng": "calculators/buckling/$",
    },
}


def test_the_right_page_comes_first_with_a_readable_excerpt(reader):
    page, lang, phone = visit(reader, ""), *reader[1:]
    search(page, "")
    found, wrong = page.locator(".md-search-result__link"), {}
    for query, wanted in FIRST_HITS[lang].items():
        page.locator(".md-search__input").fill("")
        expect(found).to_have_count(0)
        page.locator(".md-search__input").fill(query)
        address, excerpt = found.first.get_attribute("href"), found.first.locator("p").text_content()
        assert address.startswith(page.url)
        assert len(excerpt) < 200
        assert len(re.findall(r"[^\W\d]", excerpt)) > len(excerpt) / 3
        if not re.search(wanted, address):
            wrong[query] = address
    page.keyboard.press("Escape")
    assert wrong == {}
    assert phone.faults == []


def test_a_designation_leads_to_its_calculator_filled_in_also_from_that_page(phone):
    page = phone.open("")
    search(page, "140 h7/F6").first.click()
    expect(result(page, "clearance_max")).to_have_text("108 µm")
    expect(search(page, "35 D9/h8").first).to_have_attribute("href", re.compile("designation=35"))
    page.keyboard.press("Enter")
    expect(result(page, "clearance_max")).to_have_text("181 µm")
    expect(field(page, "designation")).to_have_value("35 D9/h8")


@pytest.mark.parametrize("start", ["tables/", "calculators/buckling/"])
def test_a_hit_opens_at_itself_and_not_at_the_last_pages_offset(phone, start):
    page = phone.open(start)
    page.keyboard.press("Shift")
    page.evaluate("scrollTo(0, 9000)")
    hit = search(page, "ruler").and_(page.locator('[href*="/buckling/#"]')).first
    anchor = hit.get_attribute("href").partition("#")[2]
    hit.click()
    state(page, "solved")
    page.wait_for_timeout(600)
    assert 48 <= page.locator(f'[id="{anchor}"]').bounding_box()["y"] < 200


def test_what_is_typed_stays_text(phone):
    page = phone.open("")
    expect(search(page, "<img src=x> bolt").first).to_be_visible()
    expect(page.locator(".md-search img")).to_have_count(0)


def test_the_home_page_reaches_a_calculator_from_a_light_card(phone):
    page = phone.open("el/")
    pictures = page.locator(".me-cards svg").evaluate_all("(all) => all.map((svg) => svg.outerHTML)")
    assert not [picture for picture in pictures if "<text" in picture]
    assert len(gzip.compress("".join(pictures).encode())) < 625 * len(pictures)
    page.locator(".me-cards a").first.click()
    state(page, "solved")
