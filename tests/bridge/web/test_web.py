"""Web theories against the mechanics that they are derived from."""

import numpy as np
import pytest

from bridge.web.basler import hurst_moment_ratio, tension_field
from bridge.web.stress import PlaneStress, beam_stress, field_stresses, rosette
from tests.bridge.sections.fibres import Fibres, sections

PANELS = pytest.mark.parametrize(("tw", "do"), [(0.25, 24), (0.3125, 48), (0.375, 140)])


def direction(angle):
    return np.array([np.cos(angle), np.sin(angle)])


def tensor(state):
    """With the usual sign of shear, the opposite of Barker's."""
    return np.array([[state.sigma_x, -state.tau], [-state.tau, state.sigma_y]])


@PANELS
def test_the_web_just_yields_at_failure(tw, do):
    field = tension_field(48, tw, do, 50)
    along = direction(field.phi)
    state = field.tau_cr * np.array([[0, 1], [1, 0]]) + field.sigma_t * np.outer(along, along)
    minor, major = np.linalg.eigvalsh(state)
    assert np.sqrt(major**2 - major * minor + minor**2) == pytest.approx(50)
    assert field_stresses(field)[1].principal()[:2] == pytest.approx((major, minor))


@PANELS
def test_the_field_lies_at_the_angle_that_carries_most_shear(tw, do):
    angles = np.linspace(0, np.pi / 4, 20_001)
    band = 48 * np.cos(angles) - do * np.sin(angles)
    best = angles[np.argmax(band * np.sin(angles))]
    assert tension_field(48, tw, do, 50).phi == pytest.approx(best, abs=1e-4)


def test_a_short_panel_buckles_like_the_same_plate_on_its_side():
    upright, on_its_side = tension_field(60, 0.25, 40, 50), tension_field(40, 0.25, 60, 50)
    assert upright.tau_cr == pytest.approx(on_its_side.tau_cr)


def test_a_stocky_web_carries_its_yield_shear():
    field = tension_field(20, 1, 30, 50)
    assert field.V_u == pytest.approx(20 * 50 / np.sqrt(3))
    assert field.sigma_t == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("shear", [0, 0.45, 1])
def test_hurst_interaction_is_the_moment_of_what_shear_leaves(shear):
    D, tw, Af, Fyw, Fyf, Rh = 60, 0.5, 15, 50, 70, 0.97
    moment = Af * Fyf * D + Fyw * tw * (D**2 - (shear * D) ** 2) / 4
    My = Rh * Fyf * D * (Af + D * tw / 6)
    assert hurst_moment_ratio(shear, Fyf / Fyw, Rh) == pytest.approx(moment / My)


STATES = pytest.mark.parametrize(
    "state", [PlaneStress(6, 1, -7), PlaneStress(-12, 3, 4), PlaneStress(-2, -9, 0)]
)


@STATES
def test_rotation_is_that_of_a_tensor(state):
    axes = np.array([direction(0.6), direction(0.6 + np.pi / 2)])
    assert tensor(state.rotated(0.6)) == pytest.approx(axes @ tensor(state) @ axes.T)


@STATES
def test_a_rosette_recovers_the_stresses_that_strained_it(state):
    strain = (1.3 * tensor(state) - 0.3 * np.trace(tensor(state)) * np.eye(2)) / 29_000
    gauges = (direction(angle) for angle in np.radians([-45, 0, 45]))
    found = rosette(*(gauge @ strain @ gauge for gauge in gauges))
    assert tensor(found) == pytest.approx(tensor(state), abs=1e-9)


@pytest.mark.parametrize("height", [-15, 0, 20])
def test_beam_stresses_in_an_unsymmetric_section(height):
    fibres = Fibres({})
    _, centroid, I = fibres.elastic()
    arm = fibres.y - centroid
    Q = (fibres.area * arm)[arm > height].sum()
    found = beam_stress(sections({}), 9000, 100, height)
    assert found.sigma_x == pytest.approx([-9000 * height / I])
    assert found.tau == pytest.approx([100 * Q / (I * 0.5)], rel=1e-3)
